class Directory
  def initialize(store, options)
    @store = store
    @options = options
  end

  def user(id) = @store[id] ||= User.find_by(id: id)
  def host = @options[:host] ||= HOSTS.first
end
