class Lexer
  attr_reader :text

  def initialize(text) = @text = text
  alias reset initialize
  public :reset

  def peeker = -> { text[0] }
end

class Wrapped
  attr_reader :text

  def initialize(text) = @text = text
  alias plain_initialize initialize
  def initialize(text) = plain_initialize(text.strip)

  def peeker = -> { text[0] }
end
