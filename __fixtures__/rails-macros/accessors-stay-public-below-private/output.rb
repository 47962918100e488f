module Themed
  private

  singleton_class.attr_reader :colour
  @colour = :red

  def colour
    Themed.colour
  end

  public :colour
end

class Button
  include Themed
end
