# A program outside the tree, built against the installed core.
cmake_minimum_required(VERSION 3.25)
project(Theta CXX)

find_package(GammaWorkbench 1 REQUIRED)
add_executable(theta theta.cpp)
target_link_libraries(theta PRIVATE GammaWorkbench::Core)
