findings:
  - application_controller.rb:2 class-vars safe
