class Mailer
  cattr_accessor(:on_error, default: proc do |error|
    "failed: #{error}"
  end)
end
