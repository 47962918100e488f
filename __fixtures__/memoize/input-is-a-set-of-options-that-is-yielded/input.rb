class Printer
  Options = Struct.new(:tray)
  Model = Struct.new(:maker)

  def initialize(maker)
    @options = Options.new
    @margins = { top: nil }
    @model = Model.new(maker)
  end

  def setup
    yield @options
  end

  def layout(&block)
    @margins.tap(&block)
  end

  def manual? = @manual ||= @options.tray == :manual
  def borderless? = @borderless ||= @margins[:top].nil?
  def generic? = @generic ||= @model.maker.nil?
end
