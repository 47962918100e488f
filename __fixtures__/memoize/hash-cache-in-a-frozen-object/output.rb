class Inbox
  def initialize(rows)
    @rows = rows
    @cache = {}
    freeze
  end

  def empty?
    return @cache[:empty] if @cache.key?(:empty)

    @cache[:empty] = @rows.empty?
  end
end
