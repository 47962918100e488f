module Config
  mattr_accessor(
    :header,
    default: <<~TEXT
      Hello
    TEXT
  )

  FOOTER = <<~TEXT
    Bye
  TEXT
end
