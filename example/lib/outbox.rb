class Outbox
  def initialize(drafts)
    @drafts = drafts
  end

  def oldest
    @oldest ||= @drafts.min_by(&:saved_at)
  end

  def reload
    @oldest = nil
  end
end
