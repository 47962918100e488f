class Boiler
  attr_reader :overheated

  def initialize(sensor)
    @sensor = sensor
    @phones = {}
    @cities = {}
  end

  def tick = @overheated ||= @sensor.hot?
  def add(row) = @phones[row[:name]] ||= row[:phone]
  def city(person)
    key = person.address.zip
    return @cities[key] if @cities.key?(key)

    @cities[key] = Atlas.find_by(zip: person.address.zip)
  end

  def scan(lines)
    lines.each { |line| @version ||= $1 if line =~ /version( \d+)?/ }
    @version
  end
end
