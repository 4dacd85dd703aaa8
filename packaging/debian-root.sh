# shellcheck shell=bash
# Functions that make a minimal Debian system in a folder and run commands in it. They need root.

# make_root SUITE FOLDER [MIRROR]
make_root() {
    debootstrap --variant=minbase --include=ca-certificates "$@"
    reach_packages "$2"
}

# reach_packages FOLDER: lets the system in the folder find its packages in the way that the host does.
reach_packages() {
    cp -r /etc/apt/apt.conf.d/. "$1/etc/apt/apt.conf.d/"
    cp --dereference /etc/hosts /etc/resolv.conf "$1/etc/"
}

# inside_root FOLDER SCRIPT: runs the script with none of the host's environment. Its mounts and processes end with it.
inside_root() {
    unshare --mount --pid --fork --mount-proc="$1/proc" \
        chroot "$1" env -i HOME=/root PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive bash -euxc "$2"
}
