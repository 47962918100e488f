class Band
  def initialize
    instance_variable_set(:@top, # not yet
      nil)
    @rows = [1]
    @n = 1 # count
  end
  def top = @top ||= Row.find_by(a: 1)
end
