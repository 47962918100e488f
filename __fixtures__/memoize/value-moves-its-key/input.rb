class Parser
  def initialize(tokens)
    @tokens = tokens
    @pos = 0
    @memo = {}
  end

  def step
    if (@memo[@pos] ||= advance)
      "ok"
    else
      "end"
    end
  end

  def advance
    @pos += 1
    @tokens.any?
  end
end
