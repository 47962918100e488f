class Inbox
  def initialize(rows)
    @rows = rows
    @cache = {}
    freeze
  end

  def empty?
    @cache[:empty] ||= @rows.empty?
  end
end
