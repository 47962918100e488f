module Report
  @@runs = 0

  class Report; end

  def run = @@runs += 1
end
