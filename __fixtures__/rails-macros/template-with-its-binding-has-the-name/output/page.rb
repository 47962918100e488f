require "erb"
class Page
  module State
    class << self
      attr_accessor :title
    end
  end
  private_constant :State

  State.title = "Site"

  def self.title
    State.title
  end

  def self.title=(value)
    State.title = value
  end

  def title
    State.title
  end

  def title=(value)
    State.title = value
  end

  def render = ERB.new(File.read("app/views/p.html.erb")).result(binding)
end
