class Inbox
  def initialize(mail)
    @folders = { inbox: [mail] }
  end

  def purge
    @folders.each_value(&:clear)
  end

  def drained?
    @drained ||= @folders[:inbox].empty?
  end
end
