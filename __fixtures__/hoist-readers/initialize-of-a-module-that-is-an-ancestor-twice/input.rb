module Stamped
  attr_reader :stamp

  def initialize
    super
    @stamp = Object.new
  end
end

class Note
  include Stamped

  def initialize
    super
    @reader = proc { stamp }
  end
end

class Memo < Note
  prepend Stamped
end
