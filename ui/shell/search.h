#pragma once

namespace gw {

class MainWindow;

/// Opens the search over every page, setting and command of the menus.
void searchEverything(MainWindow& window);

}  // namespace gw
