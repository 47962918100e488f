class Finder
  def initialize(rows)
    @rows = rows
  end

  def big
    @big ||= @rows.find proc { nil } do |row|
      row > 1
    end
    [@big]
  end
end
