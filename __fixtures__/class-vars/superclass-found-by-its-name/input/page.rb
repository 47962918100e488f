class Page
  @@theme = :light

  def self.use(theme) = @@theme = theme
  def self.theme = @@theme
end
