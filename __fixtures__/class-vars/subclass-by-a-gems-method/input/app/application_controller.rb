class ApplicationController
  @@menu = []
  def self.menu_item(x) = @@menu << x
  def self.menu = @@menu
end
