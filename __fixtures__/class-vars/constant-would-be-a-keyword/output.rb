class Term
  SHARED_BEGIN = "<".freeze
  SHARED_END = ">".freeze
  private_constant :SHARED_BEGIN, :SHARED_END
  def wrap(s) = "#{SHARED_BEGIN}#{s}#{SHARED_END}"
end
