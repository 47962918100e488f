module Grammar
  def spaces
    loop do
      break unless index < 3 && index >= 0

      @index += 1
    end
    index
  end
end

class Parser
  include Grammar
  attr_reader :index

  def initialize = @index = 0
end
