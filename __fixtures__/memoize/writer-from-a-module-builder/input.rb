class Attrs < Module
  def initialize(*names) = names.each { |n| attr_writer n }
end
class Page
  include Attrs.new(:owner)
  def owner = @owner ||= [1].find { |u| u }
end
