load: [config.rb, application_controller.rb, base_controller.rb]
run: |
  p BaseController.hit
findings:
  - application_controller.rb:2 class-vars safe
