class Page
  @@theme = :light

  def self.use(theme) = @@theme = theme
  def self.theme = @@theme
end

module Site
  def self.base = Page
end
