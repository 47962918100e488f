class Driver
  attr_accessor :licence
  attr_reader :birthplace

  def initialize(birthplace)
    @birthplace = birthplace
  end
end

class Trip
  delegate :licence, :birthplace, to: :driver, prefix: true
  delegate :licence, to: :@relief, prefix: :second
  attr_reader :driver

  def initialize(driver, relief)
    @driver = driver
    @relief = relief
  end

  def unlicensed? = @unlicensed ||= driver_licence.nil?
  def solo? = @solo ||= second_licence.nil?
  def local? = @local ||= driver_birthplace == "Oslo"
end
