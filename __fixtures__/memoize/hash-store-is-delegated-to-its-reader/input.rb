require "active_support/all"
class Finder
  delegate :[]=, to: :cache
  def initialize = @cache = {}
  def get(k) = cache[k] ||= [1].find { |r| r == k }
  private
  attr_reader :cache
end
