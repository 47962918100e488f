class Inbox < Base
  def top
    @top ||= @rows.first
  end
end
