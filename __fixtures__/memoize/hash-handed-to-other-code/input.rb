class Directory
  def initialize = @found = {}
  def dump(store) = store.fill(@found)

  def find(name)
    @found[name] ||= lookup(name).first
  end
end
