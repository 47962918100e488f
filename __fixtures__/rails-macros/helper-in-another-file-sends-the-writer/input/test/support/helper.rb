def with_setting(target, name, value)
  old = target.public_send(name)
  target.public_send("#{name}=", value)
  yield
ensure
  target.public_send("#{name}=", old)
end
