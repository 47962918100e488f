require "action_mailer"
class Notifier < ActionMailer::Base
  @@digest = 0
  def digest
    @@digest += 1
    :x
  end
end
