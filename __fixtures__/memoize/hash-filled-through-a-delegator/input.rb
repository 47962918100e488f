require "forwardable"
class Store
  extend Forwardable
  def_delegators :@cache, :[]=, :size
  def initialize; @cache = {}; end
  def get(k)
    @cache[k] ||= [k].find { _1 }
  end
end
