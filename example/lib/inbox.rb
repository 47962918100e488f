class Inbox
  @@page_size = 20

  attr_reader :since

  def initialize(messages, since)
    @messages = messages
    @since = since
  end

  def first_page = @messages.first(@@page_size)

  def flagged
    @flagged ||= @messages.find(&:flagged?)
  end

  def recent
    proc { |message| message.sent_at > since }
  end
end
