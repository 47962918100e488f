class ApplicationController
  @menu = []
  def self.menu_item(x) = menu << x
  def self.menu = defined?(@menu) ? @menu : superclass.menu
end
