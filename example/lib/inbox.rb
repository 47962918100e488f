class Inbox
  @@blocked = []

  def self.blocked = @@blocked

  attr_reader :since

  def initialize(messages, since)
    @messages = messages
    @since = since
  end

  def spam?(message) = @@blocked.include?(message.sender)

  def flagged
    @flagged ||= @messages.find(&:flagged?)
  end

  def recent
    proc { |message| message.sent_at > since }
  end
end

class TeamInbox < Inbox; end
