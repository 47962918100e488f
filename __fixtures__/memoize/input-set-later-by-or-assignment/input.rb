class A
  def connect = @conn ||= "c"
  def version = @version ||= @conn&.upcase
end
