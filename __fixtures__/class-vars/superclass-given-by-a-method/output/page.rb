class Page
  module State
    class << self
      attr_accessor :theme
    end
  end
  private_constant :State

  State.theme = :light

  def self.use(theme) = State.theme = theme
  def self.theme = State.theme
end

module Site
  def self.base = Page
end
