def decorate(record)
  def record.top
    @top ||= rows.first
  end
end
