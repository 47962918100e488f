class Inbox
  def reset
    @@size = @top = nil
