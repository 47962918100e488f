class Promise
  def initialize; @cbs = []; end
  def then(&b) = @cbs << b
  def resolve(v) = @cbs.each { _1.call(v) }
end
class Page
  def initialize(promise)
    @data = nil
    promise.then { |d| @data = d }
  end
  def renderer
    -> { "data: #{@data}" }
  end
end
