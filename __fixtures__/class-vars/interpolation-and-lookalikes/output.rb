class Visit
  @seen = 0

  class << self
    attr_accessor :seen
  end

  def report
    Visit.seen += 1
    ["n=#{Visit.seen}!", :"s#{Visit.seen}", "@@ -1 +1 @@"[/^@@/], <<~TEXT]
      total #{Visit.seen}
    TEXT
  end
end
