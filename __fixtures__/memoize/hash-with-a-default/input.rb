class Access
  def initialize
    @allowed = Hash.new(:guest)
  end

  def allowed?(name)
    @allowed[name] ||= name.start_with?("a")
  end
end
