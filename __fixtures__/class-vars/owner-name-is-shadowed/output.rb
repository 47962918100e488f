module Report
  @runs = 0

  class << self
    attr_accessor :runs
  end

  class Report; end

  def run = ::Report.runs += 1
end
