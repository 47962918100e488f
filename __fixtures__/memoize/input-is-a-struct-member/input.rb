A = Struct.new(:rows) do
  def top = @top ||= rows&.first
end
