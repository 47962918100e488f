class Base
  def initialize(rows)
    @rows = rows
    @top = @bottom = nil
  end
end
