module T
  Boolean = Object
  def self.let(value, _type) = value
  def self.nilable(type) = type
end

class Service
  def self.sig = nil

  def initialize(plist)
    @plist = plist
    @timed = T.let(nil, T.nilable(T::Boolean))
  end

  sig { returns(T::Boolean) }
  def timed?
    return @timed unless @timed.nil?

    @timed = T.let(@plist.timed, T.nilable(T::Boolean))
  end

  sig { returns(T.nilable(String)) }
  def user
    return @user if defined?(@user)

    @user = T.let(@plist.user, T.nilable(String))
  end

  sig { returns(String) }
  def name
    @name ||= T.let(@plist.names.first, T.nilable(String))
  end

  def path(id)
    @paths ||= T.let({}, T.nilable(Hash))
    return @paths[id] if @paths.key?(id)

    @paths[id] = @plist.dig(id)
  end
end
