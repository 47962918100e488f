class Keyring
  attr_reader :keys

  def initialize(keys) = @keys = keys

  def newest
    return @newest if defined?(@newest)

    @newest = keys.last
  end
end

class Insert
  def keys = @keys ||= []
end
