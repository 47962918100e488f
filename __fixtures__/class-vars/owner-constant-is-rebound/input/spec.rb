def check
  stub_const("Mailer", Class.new(Mailer))
  Mailer.new.deliver
end
