class Mailer
  @@sent = 0

  def deliver = @@sent += 1
end
