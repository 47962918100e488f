require "forwardable"
$store = { a: 1 }
class Cache
  extend Forwardable
  def_delegators :$store, :[], :size
  def keys = $store.keys
end
