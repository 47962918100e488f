class Finder
  def initialize(rows)
    @rows = rows
  end

  def big
    unless defined?(@big)
      @big = @rows.find proc { nil } do |row|
        row > 1
      end
    end
    [@big]
  end
end
